const panel = () => document.getElementById('panel');

/** Takes a class from all that have it, and gives it to these elements. */
function mark(name, elements) {
  for (const element of document.querySelectorAll(`.${name}`)) element.classList.remove(name);
  for (const element of elements) element.classList.add(name);
}

/** All uses of the same tag or variable, within its figure or matrix. */
function linked(link) {
  return link ? [...link.closest('.links').querySelectorAll(`[data-link="${link.dataset.link}"]`)] : [];
}

function showNode(node) {
  const table = JSON.parse(node.closest('.reading').querySelector('script').textContent);
  panel().querySelector('h2').textContent = node.querySelector('title').textContent;
  const frame = document.getElementById('matrix');
  frame.replaceChildren(new Matrix(table, Number(node.dataset.node)).element);
  panel().hidden = false;
  frame.scrollTo(0, 0);
  mark('chosen', [node]);
  node.scrollIntoView({ block: 'nearest', inline: 'nearest' });
}

function closePanel() {
  panel().hidden = true;
  mark('chosen', []);
}

/** Keeps a link's uses marked. In a matrix, it brings them into view, and goes from a bare tag to its value. */
function follow(link) {
  const uses = link.classList.contains('held') && !panel().contains(link) ? [] : linked(link);
  mark('held', uses);
  for (const use of uses.filter(use => panel().contains(use))) {
    for (let fold = use.closest('details'); fold; fold = fold.parentElement.closest('details')) fold.open = true;
  }
  uses.find(use => use.classList.contains('home'))?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
}

function save(figure, extension) {
  const text = extension === 'svg'
    ? new XMLSerializer().serializeToString(figure.querySelector('svg'))
    : figure.querySelector('pre').textContent;
  const link = document.createElement('a');
  link.href = `data:application/octet-stream,${encodeURIComponent(text)}`;
  link.download = `tree.${extension}`;
  link.click();
}

function activate(target) {
  const link = target.closest('[data-link]'), node = target.closest('.node');
  if (link) follow(link);
  else if (node) showNode(node);
  else if (target.matches('[data-save]')) save(target.closest('figure'), target.dataset.save);
  else if (target.matches('[data-close]')) closePanel();
  else if (target.matches('[data-unfold]')) panel().querySelectorAll('details').forEach(fold => fold.open = true);
}

document.addEventListener('click', event => activate(event.target));
document.addEventListener('mouseover', event => mark('lit', linked(event.target.closest('[data-link]'))));
document.addEventListener('keydown', event => {
  if (event.key === 'Escape') closePanel();
  else if (event.key === 'Enter' && event.target.matches('.node, var')) activate(event.target);
});
document.addEventListener('DOMContentLoaded', () => {
  document.title = document.querySelector('h2 bdi')?.textContent || document.title;
});
