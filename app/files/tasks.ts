import { IntegerVariablesError, importText, writeCbf, writeJson } from "../../src/index.ts";
import { problemOf } from "../worker/problem-of.ts";

interface ImportRequest {
  readonly bytes: ArrayBuffer;
  readonly name: string;
  readonly relaxIntegers: boolean;
}

type Imported = { kind: "text"; text: string } | { kind: "integers"; message: string };

function importFile({ bytes, name, relaxIntegers }: ImportRequest): Imported {
  try {
    return { kind: "text", text: importText(bytes, name, { relaxIntegers }) };
  } catch (error) {
    if (error instanceof IntegerVariablesError) return { kind: "integers", message: error.message };
    throw error;
  }
}

const exportProblem = ({ text, format }: { text: string; format: "json" | "cbf" }): string =>
  (format === "json" ? writeJson : writeCbf)(problemOf(text));

export const fileTasks = { importFile, exportProblem };
