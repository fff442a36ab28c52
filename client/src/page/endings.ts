// Says when a job has ended out of sight, and leads to its result.
import { type Ending, endingText } from "../../../server/src/lsp/protocol";
import type { Files } from "./files";
import { notify } from "./notices";
import type { Panels } from "./panels";

export function announce(ending: Ending, files: Files, { group }: Panels): void {
  const { place, question, failure, isOutdated } = ending;
  const isInSight = question ? group.isShowing(place, question) : files.current?.editor?.isShowing(place);
  if (isInSight && !isOutdated) return;
  function show(): void {
    files.reveal(place.uri, place.position);
    // Asking again would repeat what has just failed.
    if (question && !failure) void group.show(place, question);
  }
  notify(endingText(ending), { isWarning: failure !== undefined, action: isOutdated ? undefined : ["Show", show] });
}
