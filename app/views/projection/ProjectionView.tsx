export default function ProjectionView() {
  return null;
}
