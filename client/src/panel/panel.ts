// One panel: which ideal and question it is about. Its page asks for the parts of the answer. It knows no editor.
import {
  type Absence,
  isSamePlace,
  type Place,
  QUESTIONS,
  type Question,
  SUBJECT_REQUEST,
  type Subject,
} from "../../../server/src/lsp/panel-protocol";
import type { HostMessage, Memory, PageMessage, Sheet } from "../messages";
import { afterChange, type Change } from "./changes";
import type { PanelHost, Server } from "./host";
import { Requests } from "./requests";

/** Keystrokes and moves of the cursor that come this close together are one. */
const SETTLING_MILLISECONDS = 80;

export const FRESH: Memory = { question: "decompose", isPinned: false };

export class Panel<Host extends PanelHost = PanelHost> {
  private sheet?: Sheet;
  private doubt?: string;
  /** A place of the cursor that has not been looked at yet. */
  private cursor?: Place;
  private lastCursor?: Place;
  /** Counts events, so that an answer which one of them has overtaken is dropped. */
  private epoch = 0;
  private timer?: ReturnType<typeof setTimeout>;
  /** A click has not got its sheet yet. */
  private owesAnswer = false;
  private isDisposed = false;
  private readonly requests: Requests;

  constructor(
    readonly host: Host,
    public memory: Memory,
    private readonly server: Server,
  ) {
    this.requests = new Requests(server);
  }

  dispose(): void {
    this.isDisposed = true;
    this.interrupt();
    this.requests.cancelAll();
  }

  async ask(question: Question, place: Place): Promise<void> {
    this.cursor = undefined;
    this.memory = { ...this.memory, question, place };
    this.sheet = undefined;
    this.owesAnswer = true;
    await this.update();
  }

  follow(cursor: Place): void {
    const hasMoved = this.lastCursor !== undefined && JSON.stringify(cursor) !== JSON.stringify(this.lastCursor);
    this.lastCursor = cursor;
    // A click may also give the editor the focus, which is no move of the cursor.
    if (this.memory.isPinned || (this.owesAnswer && !hasMoved)) return;
    this.cursor = cursor;
    if (!this.owesAnswer) this.updateSoon();
  }

  /** For an edit of a file, and for its opening or closing. */
  fileChanged(uri: string, changes: readonly Change[] = []): void {
    const moved = (place?: Place): Place | undefined =>
      place?.uri === uri ? { ...place, position: changes.reduce(afterChange, place.position) } : place;
    this.lastCursor = moved(this.lastCursor);
    if (this.cursor?.uri !== uri && this.memory.place?.uri !== uri) return;
    this.cursor = moved(this.cursor);
    if (this.memory.place?.uri === uri) this.doubt ??= "The file has changed.";
    this.memory = { ...this.memory, place: moved(this.memory.place) };
    this.publish();
    this.updateSoon();
  }

  isShowing(place: Place, question: Question): boolean {
    return this.host.isVisible && this.sheet?.question === question && isSamePlace(place, this.memory.place);
  }

  setPinned(isPinned: boolean): void {
    this.cursor = undefined;
    this.memory = { ...this.memory, isPinned, question: this.sheet?.question ?? this.memory.question };
    this.publish();
    if (!isPinned && this.lastCursor) this.follow(this.lastCursor);
  }

  updateSoon(): void {
    this.interrupt();
    if (!this.isDisposed && this.host.isVisible) this.timer = setTimeout(() => this.update(), SETTLING_MILLISECONDS);
  }

  private interrupt(): number {
    clearTimeout(this.timer);
    return ++this.epoch;
  }

  private async update(): Promise<void> {
    const epoch = this.interrupt();
    const { memory } = this;
    // A click gets its answer first.
    const cursor = this.owesAnswer ? undefined : this.cursor;
    let found = cursor && (await this.find(cursor));
    // Away from values, the panel stays with the last one.
    if (!found || "reason" in found) found = memory.place && (await this.find(memory.place));
    if (epoch !== this.epoch) return;
    if (cursor) this.cursor = undefined;
    if (found && !("reason" in found)) this.show(found);
    else this.doubt = found?.reason;
    this.owesAnswer = false;
    this.publish();
    if (this.cursor) this.updateSoon();
  }

  private find(place: Place): Promise<Subject | Absence> {
    const failure = (): Absence => ({ reason: "The language server is not running." });
    return this.server.sendRequest<Subject | Absence>(SUBJECT_REQUEST, place).catch(failure);
  }

  private show(subject: Subject): void {
    const { memory, owesAnswer } = this;
    const isEdited = this.doubt !== undefined;
    this.doubt = undefined;
    this.memory = { ...memory, place: subject.place };
    if (subject.key === this.sheet?.subject.key) return;
    const last = this.sheet;
    const isRevision =
      last !== undefined &&
      isEdited &&
      isSamePlace(subject.place, memory.place) &&
      subject.written?.question === last.subject.written?.question;
    const question = questionFor(
      subject,
      isRevision ? last.question : owesAnswer || memory.isPinned ? memory.question : undefined,
      memory.question,
    );
    const isAsked = owesAnswer || (question === "compare" && subject.isCompared === true);
    this.sheet = { serial: this.epoch, subject, question, isRevision, isAsked };
    this.requests.cancelAll();
    if (owesAnswer) this.requests.begin(subject, question);
  }

  private publish(): void {
    const { memory, sheet, doubt } = this;
    const title = sheet?.subject.isTable ? "Table of ideals" : QUESTIONS[sheet?.question ?? memory.question].title;
    const names = [memory.isPinned && memory.place?.name, title];
    if (!this.isDisposed) this.host.setTitle(sheet ? names.filter(Boolean).join(": ") : "Lasker");
    this.post({ kind: "state", memory, sheet, doubt });
  }

  private post(message: HostMessage): void {
    if (!this.isDisposed) this.host.post(message);
  }

  async receive(message: PageMessage): Promise<void> {
    const { sheet, memory } = this;
    const { place } = memory;
    switch (message.kind) {
      case "ready":
        this.requests.cancelAll();
        return this.publish();
      case "togglePin":
        return this.setPinned(!memory.isPinned);
      case "sideBySide":
        this.setPinned(true);
        return this.host.openBeside();
      case "ask":
        return place && this.ask(message.question, place);
      case "entry":
        return place && this.ask("decompose", { ...place, entry: message.place });
      case "revealSource":
      case "leave":
        return place && this.host.goTo(place, message.kind === "revealSource");
      case "copy":
        return this.host.copy(message.text);
      case "insert":
        return this.host.insert(message.insertion);
      case "save":
        return this.host.save(message.name, message.bytes, place?.uri);
      case "cancel":
        return this.requests.cancel(message.id);
      case "stop":
        return this.requests.stop(message.job);
      case "part": {
        const { id, serial, wish } = message;
        if (!place || serial !== sheet?.serial) return;
        const reply = await this.requests.send(id, {
          ...wish,
          place,
          key: sheet.subject.key,
          question: sheet.question,
        });
        return this.post({ kind: "reply", id, reply });
      }
    }
  }
}

/** Unless one is `wanted`, it is what the source asks, or else the last one, if every ideal can answer that. */
function questionFor({ questions, written }: Subject, wanted: Question | undefined, last: Question): Question {
  const choices = [wanted, written?.question, last === "gorenstein" ? undefined : last, "decompose" as const];
  return choices.find((question) => question && questions.includes(question)) ?? "value";
}
