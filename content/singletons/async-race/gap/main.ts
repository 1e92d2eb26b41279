let leader: string | undefined;

async function elect(name: string): Promise<void> {
  leader ??= await Promise.resolve(name);
}

await Promise.all([elect('Ada'), elect('Grace')]);
console.log(leader);
