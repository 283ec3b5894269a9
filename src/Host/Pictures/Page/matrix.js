'use strict';

/** Draws a node of a reading's table of feature structures as an attribute-value matrix. */
class Matrix {
  /** Matrices that lie deeper than this start folded. */
  static openDepth = 4;

  constructor(table, root) {
    this.table = table;
    this.tags = new Map();

    // A shared node is written out where it is nearest to the root, and elsewhere as its tag.
    this.homes = new Map([[root, null]]);
    this.shared = new Set();
    for (const node of this.homes.keys()) {
      for (const [feature, value] of this.arcs(node)) {
        if (this.homes.has(value)) this.shared.add(value);
        else this.homes.set(value, `${node} ${feature}`);
      }
    }

    this.element = this.value(root, null, 0);
  }

  type(node) {
    return this.table.names[[this.table.nodes[node]].flat()[0]];
  }

  arcs(node) {
    const cells = this.table.nodes[node], arcs = [];
    for (let i = 1; i < cells.length; i += 2) arcs.push([this.table.names[cells[i]], cells[i + 1]]);
    return arcs;
  }

  /** The first item and the rest of a node that has no other features; else null. */
  cons(node) {
    const { FIRST, REST, ...others } = Object.fromEntries(this.arcs(node));
    return FIRST !== undefined && REST !== undefined && Object.keys(others).length === 0 ? [FIRST, REST] : null;
  }

  value(node, place, depth) {
    if (!this.shared.has(node)) return this.content(node, depth);
    if (!this.tags.has(node)) this.tags.set(node, this.tags.size + 1);
    const isHome = this.homes.get(node) === place;
    const tag = make('button', isHome ? 'tag home' : 'tag', String(this.tags.get(node)));
    tag.dataset.link = this.tags.get(node);
    return isHome ? make('div', 'tagged', tag, this.content(node, depth)) : tag;
  }

  content(node, depth) {
    const arcs = this.arcs(node);
    if (arcs.length === 0) return make('span', 'type', this.type(node) || '[ ]');
    if (this.cons(node)) return this.list(node, depth);
    const rows = make('div', 'rows', ...arcs.flatMap(([feature, value]) =>
      [make('div', 'feature', make('span', '', feature)), this.value(value, `${node} ${feature}`, depth + 1)]));
    if (this.type(node) === '') return make('div', 'matrix', rows);
    const matrix = make('details', 'matrix', make('summary', 'type', this.type(node)), rows);
    matrix.open = depth < Matrix.openDepth;
    return matrix;
  }

  list(node, depth) {
    const items = make('div', 'items');
    for (;;) {
      const [first, rest] = this.cons(node);
      items.append(this.value(first, `${node} FIRST`, depth + 1));
      if (this.shared.has(rest) || !this.cons(rest)) {
        const isClosed = !this.shared.has(rest) && /^\*?null\*?$/.test(this.type(rest));
        if (!isClosed) items.append(make('div', 'tagged', '.', this.value(rest, `${node} REST`, depth + 1)));
        return make('div', 'list', items);
      }
      node = rest;
    }
  }
}

/** An element with children. A child that is a string becomes text, whatever it holds. */
function make(name, classes, ...children) {
  const element = document.createElement(name);
  element.className = classes;
  element.append(...children);
  return element;
}
