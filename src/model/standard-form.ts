import type { Conic, Origin } from "./conic.ts";
import { type Expression, neg, type Term } from "./expression.ts";
import type { Form } from "./form.ts";

/** Where each variable and each row of a model stands in min f(x), Ax = b, x ∈ K. */
export interface Layout {
  readonly cones: number[];
  readonly origins: Origin[];
  /** The variable at each place of x; null for a slack. */
  readonly columns: (Term | null)[];
  readonly positions: Map<Term, number>;
  /** Each row of Ax = b as linear · variables − slack = b. */
  readonly rows: { linear: Form["linear"]; slack: number | null; b: Expression; origin: Origin }[];
}

function bareVariable({ constant, linear }: Form): Term | undefined {
  const [[variable, coefficient] = []] = linear;
  return constant === 0 && linear.size === 1 && coefficient === 1 ? variable : undefined;
}

/** The lowering of Examples 4.2 and 4.3: a cone on variables that no block owns yet is a block, any other has slacks. */
export function layOut({ restrictions, auxiliaries }: Conic, variables: readonly Term[]): Layout {
  const layout: Layout = { cones: [], origins: [], columns: [], positions: new Map(), rows: [] };
  const { columns, positions } = layout;
  const auxiliary = new Set(auxiliaries);
  const place = (variable: Term) => positions.set(variable, columns.push(variable) - 1);
  for (const { kind, rows, origin } of restrictions) {
    const owned = rows.map(bareVariable).map((v) => (kind === "cone" && v && !positions.has(v) ? v : undefined));
    const whole = !owned.includes(undefined) && new Set(owned).size === rows.length;
    rows.forEach(({ linear, constant }, k) => {
      const variable = owned[k];
      // An epigraph variable needs no slack beside it: it is the head of its block.
      if (variable && (whole || (k === 0 && auxiliary.has(variable)))) place(variable);
      else
        layout.rows.push({ linear, slack: kind === "cone" ? columns.push(null) - 1 : null, b: neg(constant), origin });
    });
    if (kind === "cone") {
      layout.cones.push(rows.length);
      layout.origins.push(origin);
    }
  }
  for (const variable of [...variables, ...auxiliaries]) if (!positions.has(variable)) place(variable);
  return layout;
}
