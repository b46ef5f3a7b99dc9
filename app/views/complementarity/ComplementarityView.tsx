export default function ComplementarityView() {
  return null;
}
