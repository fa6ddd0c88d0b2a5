// A stencil: heat spreads over a square plate.
#include <stdio.h>

enum { MaxSize = 500 };
typedef double Grid[MaxSize + 2][MaxSize + 2];

static Grid plate, next;
static int n, steps, i, j;
static double sum;

static void step(Grid old, Grid new) {
  for (int i = 1; i <= n; i++)
    for (int j = 1; j <= n; j++) new[i][j] = 0.25 * (old[i - 1][j] + old[i + 1][j] + old[i][j - 1] + old[i][j + 1]);
}

int main(void) {
  if (scanf("%d %d", &n, &steps) != 2) return 1;
  for (i = 1; i <= n; i++)
    for (j = 1; j <= n; j++) plate[i][j] = (i * 7 + j * 13) % 100;
  for (i = 1; i <= steps / 2; i++) {
    step(plate, next);
    step(next, plate);
  }
  for (i = 1; i <= n; i++)
    for (j = 1; j <= n; j++) sum += plate[i][j];
  printf("%.2f\n", sum);
}
