interface Jupyter {
  broadcast(type: string, content: object): Promise<void>;
}

/** The Jupyter kernel that this runs in, if any. `Deno.jupyter` throws outside one. */
export function kernel(): Jupyter | null {
  try {
    return (Deno as unknown as { jupyter?: Jupyter }).jupyter ?? null;
  } catch {
    return null;
  }
}
