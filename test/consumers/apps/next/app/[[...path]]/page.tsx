export default async function Page({ params }: { params: Promise<{ path?: string[] }> }) {
  const { path = [] } = await params;
  return <h1>/{path.join('/')}</h1>;
}
