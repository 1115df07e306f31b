import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { Lane } from '../../server/src/lsp/work/lane';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const STATEMENT = { start: 0, end: 6 };

/** A lane whose workers do only what the test makes them do. */
function rig(options = {}) {
  const [threads, progress, deaths] = [[], [], []];
  const host = {
    spawn(listener) {
      const thread = {
        ...listener,
        posted: [],
        isAlive: true,
        post: (message) => thread.posted.push(message),
        terminate: () => (thread.isAlive = false),
        step: (statement) => listener.receive({ kind: 'step', statement }),
        answer: (answer) => listener.receive({ kind: 'answered', answer }),
      };
      threads.push(thread);
      return thread;
    },
    timeLimit: () => 10,
    startProgress(cancel) {
      const shown = { cancel, say: (message) => (shown.message = message), end: () => (shown.isEnded = true) };
      progress.push(shown);
      return shown;
    },
    reportDeath: (cause) => deaths.push(cause),
  };
  const lane = new Lane(host, options);
  function run(more = {}) {
    const job = { uri: 'a', text: 'show 1', skipped: new Map(), task: { kind: 'check' }, title: 'title', ...more };
    return Object.assign(job, { ending: lane.run({ ...job, isWanted: () => job.wanted !== false }) });
  }
  return { lane, run, threads, progress, deaths };
}

const pass = (milliseconds) => vi.advanceTimersByTimeAsync(milliseconds);

describe('a lane', () => {
  it('runs jobs in turn on one worker, and sends each text once', async () => {
    const { run, threads, progress } = rig();
    const [first, second] = [run(), run()];
    expect(threads[0].posted).toHaveLength(1);
    threads[0].answer(1);
    await pass(0);
    threads[0].answer(2);
    expect([(await first.ending).answer, (await second.ending).answer]).toEqual([1, 2]);
    expect(threads[0].posted.map(({ text }) => text)).toEqual(['show 1', undefined]);
    expect(progress).toEqual([]);
  });

  it('never starts a job that is no longer wanted', async () => {
    const { run, threads } = rig();
    const [, second] = [run(), run()];
    second.wanted = false;
    threads[0].answer(1);
    expect(await second.ending).toMatchObject({ cause: 'unwanted' });
    expect(threads[0].posted).toHaveLength(1);
  });

  it('gives each statement the whole time limit, and does not count starting the worker', async () => {
    const { run, threads } = rig();
    const job = run();
    await pass(20_000);
    threads[0].step({ start: 0, end: 1 });
    await pass(9000);
    threads[0].step(STATEMENT);
    await pass(9000);
    expect(threads[0].isAlive).toBe(true);
    await pass(1100);
    expect(await job.ending).toEqual({ kind: 'stopped', cause: 'time', statement: STATEMENT, seconds: 10 });
    expect(threads[0].isAlive).toBe(false);
  });

  it('does not count the time in which it could not hear the worker', async () => {
    const { run, threads } = rig();
    run();
    threads[0].step(STATEMENT);
    const now = performance.now.bind(performance);
    const clock = vi.spyOn(performance, 'now').mockImplementation(() => now() + 60_000);
    await pass(100);
    clock.mockRestore();
    expect(threads[0].isAlive).toBe(true);
  });

  it('shows progress after half a second, from which the job can be cancelled', async () => {
    const { run, threads, progress } = rig();
    const job = run();
    threads[0].step(STATEMENT);
    await pass(450);
    expect(progress).toEqual([]);
    await pass(150);
    expect(progress[0].message).toBe('show 1');
    progress[0].cancel();
    expect(await job.ending).toMatchObject({ cause: 'cancelled', statement: STATEMENT });
    expect(progress[0].isEnded).toBe(true);
  });

  it('replaces a worker that is busy with unwanted work, and sends the new one the text', async () => {
    const { run, threads } = rig();
    const first = run();
    threads[0].step(undefined);
    first.wanted = false;
    run();
    await pass(350);
    expect(threads.map(({ isAlive }) => isAlive)).toEqual([false, true]);
    expect(threads[1].posted[0].text).toBe('show 1');
  });

  it('keeps costly results rather than stop a shorter job that was cancelled', async () => {
    const { run, threads } = rig();
    run();
    threads[0].step(undefined);
    await pass(5000);
    threads[0].answer(1);
    const second = run();
    threads[0].step(undefined);
    second.wanted = false;
    run();
    await pass(4000);
    expect(threads.map(({ isAlive }) => isAlive)).toEqual([true]);
    await pass(1200);
    expect(threads.map(({ isAlive }) => isAlive)).toEqual([false, true]);
  });

  it('lets a job finish whose result the next will need', async () => {
    const { run, threads } = rig();
    const first = run({ isWorthFinishing: () => true });
    threads[0].step(STATEMENT);
    first.wanted = false;
    run();
    await pass(8000);
    expect(threads.map(({ isAlive }) => isAlive)).toEqual([true]);
  });

  it('reports a death once, and takes no notice of a worker that it has terminated', async () => {
    const { run, threads, deaths } = rig();
    const [first, second] = [run(), run()];
    threads[0].died('memory', '');
    await pass(0);
    threads[0].died('crash', '');
    threads[0].answer('late');
    threads[1].answer(2);
    expect(await first.ending).toMatchObject({ cause: 'memory' });
    expect(await second.ending).toMatchObject({ answer: 2 });
    expect(deaths).toEqual(['memory']);
  });
});
