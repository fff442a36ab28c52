/**
 * Groups the first `width` columns of a matrix by equality. If the rows span the indicator vector of each true factor
 * among the modular ones, then every true factor is a union of these classes.
 */
export function equalColumns(rows: readonly ArrayLike<number>[], width: number): number[][] {
  const classes: number[][] = [];
  for (let column = 0; column < width; column++) {
    const same = classes.find(([first]) => rows.every((row) => row[first] === row[column]));
    if (same) same.push(column);
    else classes.push([column]);
  }
  return classes;
}
