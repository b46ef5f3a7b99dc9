export default function LargeView() {
  return null;
}
