/** By job: the jobs that must come before it. `precedes` must be transitive; of two equal jobs the first listed leads. */
export function predecessors(jobs: number, precedes: (a: number, b: number) => boolean): Int32Array[] {
  return Array.from({ length: jobs }, (_, job) => {
    const before: number[] = [];
    for (let other = 0; other < jobs; other++) {
      if (other !== job && precedes(other, job) && (other < job || !precedes(job, other))) before.push(other);
    }
    return Int32Array.from(before);
  });
}

export function allPlaced(jobs: Int32Array, placed: Uint8Array): boolean {
  for (let i = 0; i < jobs.length; i++) if (!placed[jobs[i]]) return false;
  return true;
}
