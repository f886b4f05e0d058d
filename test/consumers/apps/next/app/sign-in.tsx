import Link from 'next/link';
import { useState } from 'react';

export function SignIn() {
  const [name, setName] = useState('');
  return (
    <form className="grid gap-2">
      <input aria-label="Name" value={name} onChange={(event) => setName(event.target.value)} />
      <output>Hello {name}</output>
      <Link href="/join">Join</Link>
    </form>
  );
}
