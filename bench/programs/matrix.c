// Matrix products: by inner products in a static array, and by rows in a dynamic one.
#include <stdio.h>
#include <stdlib.h>

enum { MaxSize = 500 };
typedef int Matrix[MaxSize][MaxSize];

static Matrix a, b, c;
static double **x, **y, **z;
static int n, i, j;
static long long checksum;

static double** newMatrix(void) {
  double** rows = malloc(n * sizeof *rows);
  for (int i = 0; i < n; i++) rows[i] = calloc(n, sizeof **rows);
  return rows;
}

static void multiply(Matrix a, Matrix b, Matrix c) {
  for (int i = 0; i < n; i++)
    for (int j = 0; j < n; j++) {
      int sum = 0;
      for (int k = 0; k < n; k++) sum += a[i][k] * b[k][j];
      c[i][j] = sum;
    }
}

static double** product(double** a, double** b) {
  double** c = newMatrix();
  for (int i = 0; i < n; i++)
    for (int k = 0; k < n; k++)
      for (int j = 0; j < n; j++) c[i][j] += a[i][k] * b[k][j];
  return c;
}

int main(void) {
  if (scanf("%d", &n) != 1) return 1;
  x = newMatrix();
  y = newMatrix();
  for (i = 1; i <= n; i++)
    for (j = 1; j <= n; j++) {
      a[i - 1][j - 1] = (i * j + 3) % 19;
      b[i - 1][j - 1] = (i + 2 * j) % 23;
      x[i - 1][j - 1] = a[i - 1][j - 1] / 4.0;
      y[i - 1][j - 1] = b[i - 1][j - 1] / 2.0;
    }
  multiply(a, b, c);
  z = product(y, x);
  for (i = 0; i < n; i++)
    for (j = 0; j < n; j++) checksum = (checksum * 31 + c[i][j] + (long long)z[i][j]) % 1000000007;
  printf("%lld\n", checksum);
}
