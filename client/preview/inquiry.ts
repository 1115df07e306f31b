import type {
  HostMessages,
  PreviewAnswer,
  PreviewQueries,
  PreviewQuery,
  QueryKind,
  PreviewSubject,
} from '../../server/src/protocol';
import { listen, post } from './host';

type Result = HostMessages['answer']['result'];
type Outcome<Kind extends QueryKind> =
  | { readonly answer: PreviewAnswer<Kind>; readonly failure?: undefined }
  | { readonly answer?: undefined; readonly failure?: string };

/** Apart from the ids of the page before this one, whose answers may still be on their way. */
let nextId = Date.now();
const waiting = new Map<number, (result: Result | undefined) => void>();

listen('answer', ({ id, result }) => waiting.get(id)?.(result));

/** The questions about one subject in one version of a file. Once it has ended, none gets an answer. */
export class Inquiry {
  private readonly pending = new Set<number>();
  hasEnded = false;

  constructor(
    readonly uri: string,
    readonly subject: PreviewSubject,
    /** Hears of each question, to show progress. */
    private readonly watch: (work: Promise<unknown>) => void,
  ) {}

  /** Gives neither an answer nor a failure if the inquiry ends first. */
  async ask<Kind extends QueryKind>(kind: Kind, question: PreviewQueries[Kind]['question']): Promise<Outcome<Kind>> {
    if (this.hasEnded) return {};
    const id = nextId++;
    const work = new Promise<Result | undefined>((resolve) => waiting.set(id, resolve));
    this.pending.add(id);
    this.watch(work);
    post({ type: 'ask', id, uri: this.uri, query: { kind, subject: this.subject, ...question } as PreviewQuery });
    const result = await work;
    this.pending.delete(id);
    waiting.delete(id);
    if (!result || this.hasEnded) return {};
    return 'failure' in result ? result : { answer: result.answer as PreviewAnswer<Kind> };
  }

  end(): void {
    this.hasEnded = true;
    for (const id of this.pending) {
      post({ type: 'cancel', id });
      waiting.get(id)?.(undefined);
    }
  }
}
