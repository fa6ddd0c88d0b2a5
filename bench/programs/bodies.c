// Records of reals: bodies that move under each other's gravity.
#include <math.h>
#include <stdio.h>

enum { MaxCount = 100 };
static const double tick = 0.0009765625;

typedef struct {
  double x, y, z;
} Vector;

typedef struct {
  Vector place, speed;
  double mass;
} Body;

static Body world[MaxCount + 1];
static int n, steps, i;
static double energy;

static Vector difference(const Vector* a, const Vector* b) { return (Vector){a->x - b->x, a->y - b->y, a->z - b->z}; }

static double square(const Vector* v) { return v->x * v->x + v->y * v->y + v->z * v->z; }

static void addScaled(Vector* v, const Vector* w, double factor) {
  v->x += w->x * factor;
  v->y += w->y * factor;
  v->z += w->z * factor;
}

static void advance(void) {
  for (int i = 1; i < n; i++)
    for (int j = i + 1; j <= n; j++) {
      Vector d = difference(&world[j].place, &world[i].place);
      double r = square(&d) + 1;
      double pull = tick / (r * sqrt(r));
      addScaled(&world[i].speed, &d, world[j].mass * pull);
      addScaled(&world[j].speed, &d, -world[i].mass * pull);
    }
  for (int i = 1; i <= n; i++) addScaled(&world[i].place, &world[i].speed, tick);
}

int main(void) {
  if (scanf("%d %d", &n, &steps) != 2) return 1;
  for (i = 1; i <= n; i++) {
    world[i].place = (Vector){i % 7, i % 11, i % 13};
    world[i].mass = 1 + i % 3;
  }
  for (i = 1; i <= steps; i++) advance();
  for (i = 1; i <= n; i++) energy += world[i].mass * square(&world[i].speed) / 2;
  printf("%.4f\n", energy);
}
