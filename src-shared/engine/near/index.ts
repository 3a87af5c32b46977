import { compareObjectives } from '../../model/goal';
import { usesAny } from '../../timeline/features';
import type { Problem } from '../../timeline/problem';
import type { Solution } from '../../timeline/solution';
import { Timeline } from '../../timeline/timeline';
import type { Incumbent } from '../incumbent';
import type { Match } from '../match';
import type { Context, Method, Work } from '../method';
import { bestMaintenances } from '../single/best-maintenances';
import { mappableHours } from '../working-minutes';
import { fitsOf, trial } from './trial';
import { leftOut, preview, relaxes, simplified, variantsOf, type Variant } from './variants';

/** The share of the budget that trials may take from the search. */
const SHARE = 0.15;
/** Asking every method about a variant may cost a pass over the steps, and compiling it a hundred times that. */
const MOST_PREVIEWED_STEPS = 400_000;
const MOST_COMPILED = 5;
const PREVIEWS_PER_SLICE = 64;

/** Whether a method may fit a previewed problem, as it is or in working minutes. */
function mayFit(problem: Problem, methods: readonly Method[]): boolean {
  if (methods.some((method) => method.fits(problem))) return true;
  if (!mappableHours(problem)) return false;
  const features = new Set(
    [...problem.features].filter((used) => used !== 'calendars' && used !== 'lateStart'),
  );
  return methods.some((method) => method.fits({ ...problem, now: 0, features }));
}

function includes(variant: Variant, part: Variant): boolean {
  return (
    (part.level === undefined || part.level === variant.level) &&
    part.changes.every((change) => variant.changes.includes(change))
  );
}

/** Offers a simplified scenario's plan as it is, without its holds, and maintained as the real shop needs. */
function carryOver(problem: Problem, context: Context, solution: Solution): void {
  const { order, option, maintain } = solution;
  context.offer(solution);
  if (solution.holdWork) context.offer({ order, option, maintain });
  if (!usesAny(problem, 'maintenance')) return;
  const timeline = new Timeline(problem);
  timeline.run({ order, option, maintain });
  context.offer(bestMaintenances(timeline));
}

function obstacleOf(what: string, found: Incumbent, fits: Match[]): string | undefined {
  const lead = `One thing stands between this scenario and a proof: ${what}.`;
  const proof = found.proof();
  if (proof?.objective) return `${lead} Without that, “${proof.author.name}” proves a plan best.`;
  const exact = proof ? undefined : fits.find(({ method }) => method.role === 'exact');
  return exact && `${lead} Without that, “${exact.method.name}” could search for one.`;
}

/** Passes on what a relaxation has proven: its bound, or the whole proof where the real plan is as good. */
function passBounds(problem: Problem, context: Context, variant: Variant, found: Incumbent): void {
  const [proof, best] = [found.proof(), context.best()];
  if (found.refuted.length > 0) return;
  context.bound(found.bounds[0], variant.level ?? 0);
  if (!proof?.objective || !best || problem.goal.levels.length > 1) return;
  if (compareObjectives(best.objective, proof.objective) > 0) return;
  const { name, source } = proof.author;
  const paper = source ? ` That method is from ${source}.` : '';
  const what = leftOut(problem, variant).join(' and ');
  context.exhausted(`It meets the bound that “${name}” proves by setting aside ${what}.${paper}`);
}

function* tryVariants(problem: Problem, context: Context, specialised: readonly Method[]): Work {
  const fitting = fitsOf(problem, specialised).map(({ method }) => method);
  if (fitting.some(({ role }) => role === 'exact')) return;
  const methods = specialised.filter((method) => !fitting.includes(method));
  const until = context.spent() + SHARE;
  const tried: Variant[] = [];
  let [previews, compiled, isNamed] = [0, 0, false];
  for (const variant of variantsOf(problem)) {
    if (++previews * problem.steps.count > MOST_PREVIEWED_STEPS || context.spent() >= until) return;
    if (previews % PREVIEWS_PER_SLICE === 0) yield;
    const isRelaxed = relaxes(problem, variant);
    // Once the obstacle is named, only a bound is still wanted.
    if (tried.some((done) => includes(variant, done)) || (isNamed && !isRelaxed)) continue;
    if (!mayFit(preview(problem, variant), methods)) continue;
    if (++compiled > MOST_COMPILED) return;
    const simple = simplified(problem, variant);
    const fits = fitsOf(simple, methods);
    if (fits.length === 0) continue;
    tried.push(variant);
    const found = yield* trial(simple, fits, context, until);
    if (found.best) carryOver(problem, context, found.best.solution);
    if (isRelaxed) passBounds(problem, context, variant, found);
    const [what, more] = leftOut(problem, variant);
    const obstacle: string | undefined = isNamed || more ? undefined : obstacleOf(what, found, fits);
    if (obstacle) context.obstacle(obstacle);
    isNamed ||= obstacle !== undefined;
    yield;
  }
}

/** The method that tries the specialised ones on simplified scenarios. */
export function nearestModel(specialised: readonly Method[]): Method {
  const methods = specialised.filter(({ role }) => role === 'rule' || role === 'exact');
  return {
    id: 'nearest-model',
    name: 'The nearest model’s method',
    role: 'rule',
    fits: (problem) => !variantsOf(problem).next().done,
    run: (problem, context) => tryVariants(problem, context, methods),
  };
}
