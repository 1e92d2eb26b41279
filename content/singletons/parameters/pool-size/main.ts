let pool: { size: number } | undefined;

function getPool(size = 4): { size: number } {
  return (pool ??= { size });
}

console.log('health check:', getPool().size);
console.log('reports:', getPool(50).size);
