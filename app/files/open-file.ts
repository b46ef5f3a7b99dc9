import { checkFileSize, InputError } from "../../src/index.ts";
import { openProblem } from "../editor/own-problem.ts";
import { notify } from "../state/interface.ts";
import { fileLane } from "./lane.ts";

/** The file that is being waited for. */
let wanted: File | null = null;

function cancel(): void {
  wanted = null;
  fileLane.cancel("open");
}

/** Opens a problem's file of any format. One that cannot be read leaves the document as it is. */
export async function openFile(file: File, relaxIntegers = false): Promise<void> {
  const { name } = file;
  const refusal = (cause: string) => `${name} was not opened${/^line /.test(cause) ? ":" : "."} ${cause}`;
  cancel();
  wanted = file;
  let bytes: ArrayBuffer;
  try {
    checkFileSize(file.size);
    notify(`Reading ${name}…`, "info", { label: "Cancel", run: cancel });
    bytes = await file.arrayBuffer();
  } catch (error) {
    const cause = error instanceof InputError ? error.message : "It is a folder, or the browser may not read it.";
    return notify(refusal(cause), "error");
  }
  if (wanted !== file) return;
  fileLane.request(
    "open",
    "importFile",
    { bytes, name, relaxIntegers },
    {
      onFailure: ({ message }) => notify(refusal(message), "error"),
      onResult(imported) {
        if (imported.kind === "integers") {
          const relax = { label: "Relax the integers", run: () => openFile(file, true) };
          return notify(refusal(imported.message), "error", relax);
        }
        openProblem(imported.text, name);
        notify(`Opened ${name}${relaxIntegers ? ", with its integer variables relaxed" : ""}.`);
      },
    },
  );
}
