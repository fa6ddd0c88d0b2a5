// String building and scanning: a text is made of random words, split again, and searched.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
  char* text;
  size_t length, capacity;
} String;

static int rounds, palindromes, matches, vowels;
static long long seed;

static int next(int limit) {
  seed = seed * 48271 % 2147483647;
  return seed % limit;
}

static void setLength(String* s, size_t length) {
  if (length >= s->capacity) s->text = realloc(s->text, s->capacity = 2 * length + 16);
  s->text[s->length = length] = 0;
}

static void append(String* s, const char* text, size_t length) {
  setLength(s, s->length + length);
  memcpy(s->text + s->length - length, text, length);
}

static String randomWord(void) {
  String s = {0};
  for (int i = 0, last = next(8); i <= last; i++) append(&s, &(char){'a' + next(6)}, 1);
  return s;
}

static String reversed(const String* s) {
  String r = {0};
  setLength(&r, s->length);
  for (size_t i = 0; i < s->length; i++) r.text[i] = s->text[s->length - 1 - i];
  return r;
}

static void examine(const char* text, size_t length) {
  String token = {0};
  append(&token, text, length);
  String mirror = reversed(&token);
  if (token.length == mirror.length && memcmp(token.text, mirror.text, token.length) == 0) palindromes++;
  if (strstr(token.text, "ab")) matches++;
  free(mirror.text);
  free(token.text);
}

int main(void) {
  if (scanf("%d", &rounds) != 1) return 1;
  seed = 1;
  for (int round = 1; round <= rounds; round++) {
    String line = {0};
    for (int i = 1; i <= 10000; i++) {
      String word = randomWord();
      append(&line, word.text, word.length);
      append(&line, " ", 1);
      free(word.text);
    }
    for (size_t i = 0, start = 0; i < line.length; i++) {
      char c = line.text[i];
      if (c == ' ') {
        examine(line.text + start, i - start);
        start = i + 1;
      } else if (c == 'a' || c == 'e' || c == 'i' || c == 'o' || c == 'u') vowels++;
    }
    free(line.text);
  }
  printf("%d %d %d\n", palindromes, matches, vowels);
}
