import { required } from '../site/dom.js';

const slider = required<HTMLInputElement>('#screen-width');
const resize = (): void => required('#layouts').style.setProperty('--room', slider.value);

slider.addEventListener('input', resize);
addEventListener('pageshow', resize);
