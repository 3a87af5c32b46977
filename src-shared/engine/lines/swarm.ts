import type { Context, Work } from '../method';
import { sortedBy } from '../shapes';
import type { ShopMethod } from '../shop-methods';
import { dealt, firstSharing, type Sharing } from './sharing';
import { SOURCE, type LineShop } from './shop';
import { tabuSearch } from './tabu';

const MOST_PARTICLES = 200;
const ORDER_GENERATIONS = 60;
const QUEUE_GENERATIONS = 8;
const ACCELERATION = 2;
const TOP_SPEED = 4;
const FIRST_INERTIA = 0.9;
const LAST_INERTIA = 0.4;
const TABU_PATIENCE = 5;

/** A place that a particle has been to, and the sharing that it stands for. */
interface Memory {
  position: Float64Array;
  queueOf: Int32Array;
  cost: number;
}

interface Particle {
  position: Float64Array;
  velocity: Float64Array;
  best: Memory;
}

class Swarm {
  private readonly sharing: Sharing;
  private readonly particles: Particle[];
  private leader: Memory;

  constructor(
    private readonly shop: LineShop,
    private readonly context: Context,
  ) {
    const { time } = shop;
    this.sharing = firstSharing(shop);
    this.particles = Array.from({ length: Math.min(MOST_PARTICLES, 2 * time.length) }, () => {
      const position = time.map(() => TOP_SPEED * context.random.next());
      const velocity = time.map(() => TOP_SPEED * (2 * context.random.next() - 1));
      return { position, velocity, best: { position, queueOf: this.sharing.queueOf, cost: Infinity } };
    });
    this.leader = this.particles[0].best;
  }

  /** A position is a key for each job. Jobs are dealt to the lines in rising order of their keys. */
  *searchOrders(): Work {
    for (let generation = 0; generation < ORDER_GENERATIONS; generation++) {
      for (const particle of this.particles) {
        if (generation > 0) this.fly(particle, generation / ORDER_GENERATIONS);
        this.sharing.reset(this.queuesByKeys(particle.position));
        this.remember(particle);
      }
      yield;
    }
  }

  /** A position is a queue for each job, and every particle is improved by a short tabu search. */
  *searchQueues(): Work {
    const { sharing, context } = this;
    const lastQueue = sharing.costs.length - 1;
    for (const particle of this.particles) {
      particle.position = Float64Array.from(this.queuesByKeys(particle.position));
      particle.velocity = particle.velocity.map(() => 2 * context.random.next() - 1);
      particle.best.position = Float64Array.from(particle.best.queueOf);
    }
    for (let generation = 0; generation < QUEUE_GENERATIONS; generation++) {
      for (const particle of this.particles) {
        if (generation > 0) this.fly(particle, generation / QUEUE_GENERATIONS);
        sharing.reset(particle.position.map((queue) => Math.max(0, Math.min(lastQueue, Math.round(queue)))));
        yield* tabuSearch(sharing, context.random, TABU_PATIENCE);
        particle.position.set(sharing.queueOf);
        this.remember(particle);
        yield;
      }
    }
  }

  private queuesByKeys(keys: Float64Array): Int32Array {
    return dealt(
      this.shop,
      sortedBy(keys.length, (job) => keys[job]),
    );
  }

  private fly({ position, velocity, best }: Particle, progress: number): void {
    const { random } = this.context;
    const inertia = FIRST_INERTIA + (LAST_INERTIA - FIRST_INERTIA) * progress;
    for (let job = 0; job < position.length; job++) {
      const toOwn = random.next() * (best.position[job] - position[job]);
      const toLeader = random.next() * (this.leader.position[job] - position[job]);
      const speed = inertia * velocity[job] + ACCELERATION * (toOwn + toLeader);
      velocity[job] = Math.max(-TOP_SPEED, Math.min(TOP_SPEED, speed));
      position[job] += velocity[job];
    }
  }

  private remember(particle: Particle): void {
    const { cost, queueOf } = this.sharing;
    if (cost >= particle.best.cost) return;
    particle.best = { position: particle.position.slice(), queueOf: queueOf.slice(), cost };
    if (cost >= this.leader.cost) return;
    this.leader = particle.best;
    this.context.offer(this.sharing.solution());
  }
}

export const swarm: ShopMethod<LineShop> = {
  id: 'lines-swarm',
  name: 'Two-phase particle swarm with tabu search',
  source: SOURCE,
  role: 'baseline',
  *run(shop, _, context) {
    const particles = new Swarm(shop, context);
    yield* particles.searchOrders();
    yield* particles.searchQueues();
  },
};
