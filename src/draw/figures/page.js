'use strict';
/** @type {(id: string) => any} */
const $ = id => document.getElementById(id);

/** A frame has its step, whether that is whole, where the search is, and what changes from the frame
 * before: an element, one of its attributes or 'html', and the new value.
 * @typedef {[number, boolean, number[], [string, string, string][]]} Frame
 * @type {{first: number, stops: [number, number, string][], frames: Frame[]}} */
const {first, stops, frames: reel} = JSON.parse($('data').textContent);

// The view: the middle of what is shown, and the pixels to a point of the figure.
const figure = $('figure'), svg = figure.querySelector('svg'), isCity = figure.classList.contains('city');
const {x, y, width, height} = isCity ? svg.viewBox.baseVal : $('graph').getBBox();
const view = {x: x + width / 2, y: y + height / 2, scale: 0};
const letter = Math.min(...[...svg.querySelectorAll('text')].slice(0, 400).map(text =>
  parseFloat(getComputedStyle(text).fontSize) * text.getCTM().a / svg.getCTM().a));
const legible = 10.2 / letter;
figure.style.setProperty('--height', `${isCity ? 1000 : height * Math.max(legible, figure.clientWidth / width) + 24}px`);

/** @type {(value: number, low: number, high: number) => number} */
const clamp = (value, low, high) => low > high ? (low + high) / 2 : Math.max(low, Math.min(high, value));

/** A city's names keep their size. Anything else is never too small to read, and pans if it must.
 * @type {(zoom?: number) => void} */
function frame(zoom = 1) {
  const fitting = Math.min(figure.clientWidth / (width + 8), figure.clientHeight / (height + 8));
  const least = isCity ? fitting : Math.max(fitting, legible);
  view.scale = clamp((view.scale || Math.max(fitting, legible)) * zoom, least, 16 * least);
  const across = figure.clientWidth / view.scale, down = figure.clientHeight / view.scale;
  view.x = clamp(view.x, x - 4 + across / 2, x + width + 4 - across / 2);
  view.y = clamp(view.y, y - 4 + down / 2, y + height + 4 - down / 2);
  svg.setAttribute('viewBox', `${view.x - across / 2} ${view.y - down / 2} ${across} ${down}`);
  figure.style.setProperty('--shrink', Math.max(legible, Math.min(1.2, view.scale)) / view.scale);
  figure.classList.toggle('pans', isCity || view.scale > fitting * 1.001);
  $('zoom').hidden = !isCity && letter < Infinity;
}

/** @type {(at: number[]) => void} */
function follow([atX, atY]) {
  const across = 0.35 * figure.clientWidth / view.scale, down = 0.35 * figure.clientHeight / view.scale;
  view.x = clamp(view.x, atX - across, atX + across);
  view.y = clamp(view.y, atY - down, atY + down);
  frame();
}

/** @type {(event: PointerEvent) => void} */
function point(event) {
  const at = new DOMPoint(event.clientX, event.clientY).matrixTransform(svg.getScreenCTM().inverse());
  const away = stops.map(([stopX, stopY]) => Math.hypot(stopX - at.x, stopY - at.y) * view.scale);
  const least = away.reduce((a, b) => Math.min(a, b), 20);
  $('pointed').textContent = stops[away.indexOf(least)]?.[2] ?? '';
}

/** One finger pans, and a second zooms. @type {Map<number, PointerEvent>} */
const fingers = new Map();
svg.onpointerdown = event => { fingers.set(event.pointerId, event); point(event); };
svg.onpointerup = svg.onpointerleave = svg.onpointercancel = event => fingers.delete(event.pointerId);
svg.onpointermove = event => {
  const old = fingers.get(event.pointerId), other = [...fingers.values()].find(finger => finger !== old);
  if (!old) return point(event);
  const span = finger => other ? Math.hypot(finger.clientX - other.clientX, finger.clientY - other.clientY) || 1 : 1;
  fingers.set(event.pointerId, event);
  view.x -= (event.clientX - old.clientX) / view.scale / fingers.size;
  view.y -= (event.clientY - old.clientY) / view.scale / fingers.size;
  frame(span(event) / span(old));
};
svg.onwheel = event => { if (!$('zoom').hidden) { event.preventDefault(); frame(0.998 ** event.deltaY); } };
$('in').onclick = () => frame(1.5);
$('out').onclick = () => frame(1 / 1.5);
onresize = () => { view.scale *= +isCity; frame(); };
frame();

let shown = -1, timer = 0;

/** Each change is swapped with what it replaces, so that doing it again undoes it.
 * @type {(index: number) => void} */
function swap(index) {
  for (const change of reel[index][3]) {
    const [id, name, value] = change, element = $(id);
    change[2] = name === 'html' ? element.innerHTML : element.getAttribute(name) ?? '';
    if (name === 'html') element.innerHTML = value;
    else element.setAttribute(name, value);
  }
}

/** @type {(index: number) => void} */
function show(index) {
  while (shown < Math.min(index, reel.length - 1)) swap(++shown);
  while (shown > Math.max(index, 0)) swap(shown--);
  $('count').textContent = `Step ${reel[shown][0]} of ${wholes.length - 1}`;
  $('seek').value = reel[shown][0];
  follow(reel[shown][2]);
}

const wholes = [...reel.keys()].filter(index => reel[index][1]);
/** @type {(step: number) => number} */
const whole = step => wholes[clamp(step, 0, wholes.length - 1)];
/** Partway through a node's edges, the next step is the end of that node. @type {(by?: number) => number} */
const onward = (by = 1) => whole(reel[shown][0] + by - +!reel[shown][1]);
/** A whole step looks like its last edge, so it is passed over. @type {(by: number) => number} */
const byEdge = by => shown + by * (reel[shown + by]?.[1] || (by < 0 && reel[shown][1] && shown < reel.length - 1) ? 2 : 1);

/** @type {(index?: number) => void} */
function go(index = shown) {
  clearInterval(timer);
  timer = 0;
  $('play').textContent = 'Play';
  show(index);
}

function play() {
  const last = wholes.length - 1, perSecond = $('speed').value * Math.max(0.8, last / 12);
  go(shown === reel.length - 1 ? 0 : shown);
  timer = setInterval(() => (onward() === shown ? go : show)(onward(Math.ceil(perSecond / 25))), 1000 * Math.ceil(perSecond / 25) / perSecond);
  $('play').textContent = 'Pause';
}

if (reel.length > 0) {
  const hasEdges = reel.length > wholes.length;
  const actions = {
    back: () => go(whole(reel[shown][0] - 1)), next: () => go(onward()), play: () => timer ? go() : play(),
    'edge-back': () => hasEdges && go(byEdge(-1)), 'edge-next': () => hasEdges && go(byEdge(1)),
  };
  const keys = {
    ArrowLeft: actions.back, ArrowRight: actions.next, ' ': actions.play, Home: () => go(0), End: () => go(Infinity),
    ...hasEdges && {ArrowUp: actions['edge-back'], ArrowDown: actions['edge-next']},
  };
  for (const id in actions) $(id).onclick = actions[id];
  $('edge-back').hidden = $('edge-next').hidden = $('edge-keys').hidden = !hasEdges;
  $('speed').onchange = () => timer && play();
  $('seek').max = wholes.length - 1;
  $('seek').oninput = () => go(whole(+$('seek').value));
  document.onkeydown = event => {
    const isOwn = event.target.tagName === 'SELECT' || (event.key === ' ' && event.target.tagName === 'BUTTON');
    if (!keys[event.key] || isOwn || event.altKey || event.ctrlKey || event.metaKey) return;
    keys[event.key]();
    event.preventDefault();
  };
  show(whole(first));
}
