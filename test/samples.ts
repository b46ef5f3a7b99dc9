// One problem in each format: the least t with ‖(x, y)‖ ≤ t and 3x + 4y = 25, which is 5 at (3, 4).
export const MODEL = `# Côté
minimize t
subject to
  norm(x, y) <= t
  3 x + 4 y = 25
`;

export const JSON_TEXT = `{
  "cones": [3],
  "c": [1, 0, 0],
  "A": [[0, 3, 4]],
  "b": [25]
}
`;

export const CBF = `# Côté
VER
3

OBJSENSE
MIN

VAR
3 1
Q 3

CON
1 1
L= 1

OBJACOORD
1
0 1.0

ACOORD
2
0 1 3.0
0 2 4.0

BCOORD
1
0 -25.0
`;

export const SEDUMI = { A: [[0, 3, 4]], b: [[25]], c: [[1], [0], [0]], K: { q: [[3]] } };
