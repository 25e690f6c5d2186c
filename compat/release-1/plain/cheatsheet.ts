import { type CheatsheetModel, type CheatsheetRow, type CheatsheetState, createCheatsheetModel } from 'keywright/ui';
import { follow } from './extras.ts';
import { type Caps, read } from './read.ts';
import { shortcuts } from './registry.ts';

function readRow(row: CheatsheetRow): void {
  read<string>(row.id, row.title, row.category);
  read<readonly { label: string; caps: Caps; spoken: string }[]>(row.keys);
}

function readSheet(state: CheatsheetState): void {
  read<string>(state.query);
  read<boolean>(state.hasMore);
  read<number | null>(state.matches);
  state.rows.forEach(readRow);
}

const sheet: CheatsheetModel = createCheatsheetModel(shortcuts);
createCheatsheetModel(shortcuts, document.activeElement);
sheet.setQuery('save');
sheet.showMore();
read<CheatsheetRow[]>(sheet.all());
follow(sheet, readSheet);
