import './hold.ts';
import '../basic/main.ts';
