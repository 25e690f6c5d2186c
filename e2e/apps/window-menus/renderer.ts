import '../global/renderer.ts';
