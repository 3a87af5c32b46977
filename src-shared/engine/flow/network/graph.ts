/** A list of whole numbers that grows as needed. */
class IntList {
  values = new Int32Array(1024);
  size = 0;

  push(value: number): void {
    if (this.size === this.values.length) {
      const grown = new Int32Array(2 * this.size);
      grown.set(this.values);
      this.values = grown;
    }
    this.values[this.size++] = value;
  }

  toArray(): Int32Array {
    return this.values.slice(0, this.size);
  }
}

/** Node v's neighbours on one side are `to[start[v]]` up to, but without, `to[start[v + 1]]`. */
export interface Links {
  start: Int32Array;
  to: Int32Array;
}

/** The jobs of the first node and the last. */
export const SOURCE = -1;
export const SINK = -2;

/** The second network, G2. A node runs a job at a position after a lag. Nodes are listed by position. */
export interface Graph {
  nodes: number;
  job: Int32Array;
  position: Int32Array;
  /** In steps of the grid. */
  lag: Int32Array;
  next: Links;
  previous: Links;
}

function reversed({ start, to }: Links): Links {
  const nodes = start.length - 1;
  const turned = { start: new Int32Array(nodes + 1), to: new Int32Array(to.length) };
  for (let arc = 0; arc < to.length; arc++) turned.start[to[arc] + 1]++;
  for (let node = 0; node < nodes; node++) turned.start[node + 1] += turned.start[node];
  const free = turned.start.slice();
  for (let node = 0; node < nodes; node++) {
    for (let arc = start[node]; arc < start[node + 1]; arc++) turned.to[free[to[arc]]++] = node;
  }
  return turned;
}

/** Collects a graph. Every node gets its arcs in turn, by `link` and then `close`. */
export class GraphBuilder {
  readonly job = new IntList();
  readonly position = new IntList();
  readonly lag = new IntList();
  readonly to = new IntList();
  private readonly start = new IntList();

  constructor() {
    this.start.push(0);
  }

  addNode(job: number, position: number, lag: number): number {
    this.job.push(job);
    this.position.push(position);
    this.lag.push(lag);
    return this.job.size - 1;
  }

  link(node: number): void {
    this.to.push(node);
  }

  close(): void {
    this.start.push(this.to.size);
  }

  build(): Graph {
    const next = { start: this.start.toArray(), to: this.to.toArray() };
    const [job, position, lag] = [this.job, this.position, this.lag].map((list) => list.toArray());
    return { nodes: job.length, job, position, lag, next, previous: reversed(next) };
  }
}

/** By node: 1 where kept arcs lead to it from the source and on to the sink. */
function usefulNodes({ nodes, next: { start, to } }: Graph, dropped: Uint8Array): Uint8Array {
  const leadsOn = new Uint8Array(nodes);
  leadsOn[nodes - 1] = 1;
  for (let node = nodes - 2; node >= 0; node--) {
    for (let arc = start[node]; arc < start[node + 1] && !leadsOn[node]; arc++) {
      if (!dropped[arc]) leadsOn[node] = leadsOn[to[arc]];
    }
  }
  const useful = new Uint8Array(nodes);
  useful[0] = useful[nodes - 1] = 1;
  for (let node = 0; node < nodes; node++) {
    for (let arc = start[node]; useful[node] && arc < start[node + 1]; arc++) {
      if (!dropped[arc] && leadsOn[to[arc]]) useful[to[arc]] = 1;
    }
  }
  return useful;
}

/** A copy of a node that one arc leads to instead, so that what follows that arc can be restricted. */
export interface Split {
  arc: number;
  /** The nodes that may follow the copy. */
  keeps(node: number): boolean;
}

/** The graph without the dropped arcs and the nodes that they cut off, and with the copies that `splits` ask for. */
export function rebuilt(graph: Graph, dropped: Uint8Array, splits: Split[]): Graph {
  const { start, to } = graph.next;
  const useful = usefulNodes(graph, dropped);
  const waiting = splits
    .filter(({ arc }) => !dropped[arc] && useful[to[arc]])
    .sort((a, b) => to[a.arc] - to[b.arc]);
  const builder = new GraphBuilder();
  const renamed = new Int32Array(graph.nodes);
  const heads = to.slice();
  const copyOf = (node: number): number =>
    builder.addNode(graph.job[node], graph.position[node], graph.lag[node]);
  for (let node = 0, split = 0; node < graph.nodes; node++) {
    if (!useful[node]) continue;
    renamed[node] = copyOf(node);
    for (; split < waiting.length && to[waiting[split].arc] === node; split++) {
      heads[waiting[split].arc] = -copyOf(node);
    }
  }
  const linkOn = (node: number, split?: Split): void => {
    for (let arc = start[node]; arc < start[node + 1]; arc++) {
      if (dropped[arc] || !useful[to[arc]] || (split && !split.keeps(to[arc]))) continue;
      builder.link(heads[arc] < 0 ? -heads[arc] : renamed[to[arc]]);
    }
    builder.close();
  };
  for (let node = 0, split = 0; node < graph.nodes; node++) {
    if (!useful[node]) continue;
    linkOn(node);
    for (; split < waiting.length && to[waiting[split].arc] === node; split++) linkOn(node, waiting[split]);
  }
  return builder.build();
}
