// A pointer tree: binary search trees are grown, copied, walked and given back.
#include <stdio.h>
#include <stdlib.h>

typedef struct Node {
  int key, count;
  struct Node *left, *right;
} Node;

static Node *root, *twin;
static int rounds, i;
static long long seed, checksum;

static void insert(Node** t, int key) {
  if (!*t) {
    *t = malloc(sizeof **t);
    **t = (Node){key, 1, NULL, NULL};
  } else if (key < (*t)->key) insert(&(*t)->left, key);
  else if (key > (*t)->key) insert(&(*t)->right, key);
  else (*t)->count++;
}

static Node* mirror(Node* t) {
  if (!t) return NULL;
  Node* p = malloc(sizeof *p);
  *p = *t;
  p->left = mirror(t->right);
  p->right = mirror(t->left);
  return p;
}

static long long weight(Node* t, int depth) {
  return t ? t->count * depth + weight(t->left, depth + 1) + weight(t->right, depth + 2) : 0;
}

static void release(Node* t) {
  if (!t) return;
  release(t->left);
  release(t->right);
  free(t);
}

int main(void) {
  if (scanf("%d", &rounds) != 1) return 1;
  seed = 1;
  for (int round = 1; round <= rounds; round++) {
    root = NULL;
    for (i = 1; i <= 20000; i++) {
      seed = seed * 48271 % 2147483647;
      insert(&root, seed % 100000);
    }
    for (i = 1; i <= 3; i++) {
      twin = mirror(root);
      release(root);
      root = twin;
      checksum += weight(root, 1);
    }
    release(root);
  }
  printf("%lld\n", checksum);
}
