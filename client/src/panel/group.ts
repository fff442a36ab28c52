// The open panels: which of them answers a click, and the events that they all follow. It knows no editor.
import {
  type Lens,
  MORE_QUESTIONS,
  type Place,
  QUESTIONS,
  type Question,
} from "../../../server/src/lsp/panel-protocol";
import type { Memory } from "../messages";
import type { Change } from "./changes";
import type { PanelHost } from "./host";
import { FRESH, type Panel } from "./panel";

interface Choice {
  readonly label: string;
  readonly question: Question;
}

export interface Workbench<Host extends PanelHost> {
  /** The panel is to be added to the group, and deleted when it closes. */
  open(memory: Memory): Panel<Host>;
  reveal?(panel: Panel<Host>): void;
  choose(title: string, choices: Choice[]): PromiseLike<Choice | undefined>;
}

export class PanelGroup<Host extends PanelHost> extends Set<Panel<Host>> {
  constructor(private readonly workbench: Workbench<Host>) {
    super();
  }

  get follower(): Panel<Host> | undefined {
    return [...this].find(({ memory }) => !memory.isPinned);
  }

  async click(lens: Lens, place: Place): Promise<void> {
    const question = lens === "more" ? await this.chooseQuestion() : lens === "table" ? "decompose" : lens;
    if (question) await this.show({ ...place, isList: lens === "table" }, question);
  }

  async show(place: Place, question: Question): Promise<void> {
    const panel = this.follower ?? this.workbench.open(FRESH);
    this.workbench.reveal?.(panel);
    await panel.ask(question, place);
  }

  isShowing(place: Place, question: Question): boolean {
    return [...this].some((panel) => panel.isShowing(place, question));
  }

  follow(cursor: Place | undefined): void {
    if (cursor) for (const panel of this) panel.follow(cursor);
  }

  fileChanged(uri: string, changes?: readonly Change[]): void {
    for (const panel of this) panel.fileChanged(uri, changes);
  }

  private async chooseQuestion(): Promise<Question | undefined> {
    const choices = MORE_QUESTIONS.map((question) => ({ label: QUESTIONS[question].title, question }));
    return (await this.workbench.choose("What shall be computed?", choices))?.question;
  }
}
