import { DEFAULT_PORT } from "./serve-command.ts";

export const HELP = `Lorentz Lab: second-order cone programs and the semismooth Newton method

Usage
  lorentz-lab [--port N] [--open]   serve the app on this computer and print its address
  lorentz-lab solve FILE [options]  solve a problem; print the iterates and the verdict
  lorentz-lab link FILE [options]   print a link that opens the problem in the app
  lorentz-lab --help | --version

FILE is a .socp model, JSON, CBF or SeDuMi MAT file, gzipped or not, or - for standard input.

Serving
  --port N              default ${DEFAULT_PORT}, or the next free one; 0 takes any free port
  --open                open the app in the browser

Reading a file
  --set NAME=VALUE      change a model's number or point: --set eps=0.9 --set b1=3,1
  --relax-integers      treat integer variables as continuous

Solving
  --method METHOD       auto (default), newton, safeguarded or interior-point
  --tol T               tolerance of ‖M‖, relative to the size of the data (default 1e-12)
  --max-iterations N    stop after N steps
  --certify             check Theorem 3.8 on a large problem too
  --json                print the result as JSON

Linking
  --base URL            where the app is served (default http://127.0.0.1:${DEFAULT_PORT}/)

Exit code: 0 solved or approximate, 1 any other status, 2 bad input.`;
