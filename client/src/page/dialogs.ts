// Questions to the visitor. Escape or a click outside declines any of them.
import { button, type Child, element } from "../webview/dom";

export interface Choice {
  readonly label: string;
  readonly detail?: string;
  /** Shown at its right: a key, or a folder. */
  readonly aside?: string;
}

/** Resolves once it has closed, and the focus is back where it was. */
function show<T>(
  className: string,
  title: string,
  content: (answer: (value?: T) => void) => Child[],
): Promise<T | undefined> {
  return new Promise((resolve) => {
    const answer = (value?: T): void => {
      dialog.close();
      dialog.remove();
      resolve(value);
    };
    const dialog = element("dialog", className, element("div", "", ...content(answer)));
    dialog.ariaLabel = title;
    dialog.addEventListener("close", () => answer());
    dialog.addEventListener("mousedown", ({ target }) => target === dialog && answer());
    document.body.append(dialog);
    dialog.showModal();
  });
}

/** Without `yes` it only informs. */
export async function ask(title: string, body: Child[], yes?: string): Promise<boolean> {
  const answered = show<boolean>("question", title, (answer) => {
    const buttons = [
      yes && Object.assign(button("", "Cancel", answer), { type: "button" }),
      element("button", "primary", yes ?? "Close"),
    ];
    const form = element("form", "", element("h2", "", title), ...body, element("p", "buttons", ...buttons));
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      answer(true);
    });
    return [form];
  });
  return (await answered) === true;
}

export function field(label: string, value: string, readOnly = false): HTMLInputElement {
  const input = Object.assign(element("input", ""), { ariaLabel: label, value, readOnly, spellcheck: false });
  input.addEventListener("focus", () => {
    input.select();
    requestAnimationFrame(() => input.scrollTo(0, 0));
  });
  return input;
}

/** A list that typing narrows. */
export const choose = <C extends Choice>(title: string, choices: readonly C[]): Promise<C | undefined> =>
  show<C>("choices", title, (answer) => {
    const input = Object.assign(field(title, ""), { placeholder: title, role: "combobox", ariaExpanded: "true" });
    const list = Object.assign(element("ul", ""), { id: "choices", role: "listbox", ariaLabel: title, tabIndex: -1 });
    let shown = choices;
    let active = 0;

    function activate(index: number): void {
      active = (index + shown.length) % shown.length;
      for (const [i, option] of [...list.children].entries()) option.ariaSelected = `${i === active}`;
      input.setAttribute("aria-activedescendant", `choice-${active}`);
      list.children[active]?.scrollIntoView({ block: "nearest" });
    }

    function narrow(): void {
      const words = input.value.toLowerCase().split(/\s+/);
      const fits = (text: string): boolean => words.every((word) => text.toLowerCase().includes(word));
      const byLabel = choices.filter(({ label }) => fits(label));
      shown = [
        ...new Set([
          ...byLabel,
          ...choices.filter(({ label, detail = "", aside = "" }) => fits(`${label} ${detail} ${aside}`)),
        ]),
      ];
      list.replaceChildren(...shown.map((choice, i) => option(choice, i, () => answer(choice))));
      activate(0);
    }

    input.setAttribute("aria-controls", list.id);
    input.addEventListener("input", narrow);
    input.addEventListener("keydown", (event) => {
      if (event.key === "Enter") shown[active] && answer(shown[active]);
      else if (event.key === "ArrowDown") activate(active + 1);
      else if (event.key === "ArrowUp") activate(active - 1);
      else return;
      event.preventDefault();
    });
    narrow();
    return [input, list];
  });

function option({ label, detail, aside }: Choice, index: number, onClick: () => void): HTMLElement {
  const node = element(
    "li",
    "",
    element("span", "", label),
    aside && element("kbd", "", aside),
    detail && element("small", "", detail),
  );
  node.addEventListener("click", onClick);
  return Object.assign(node, { role: "option", id: `choice-${index}` });
}
