// A site with keys of its own, written as any site would write them.
const search = document.querySelector('dialog');

addEventListener('keydown', (event) => {
  if (event.key === 'f' && (event.ctrlKey || event.metaKey)) search.showModal();
  else if (event.key === 'Escape' && search.open) search.close();
  else return;
  event.preventDefault();
});
