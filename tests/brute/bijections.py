"""The sets of the chain by filtering, and its maps read literally from their definitions."""

from functools import cache
from itertools import accumulate, combinations, permutations, product

from tests.brute.patterns import shape

shape_of = cache(shape)


@cache
def words(n):
    if n == 0:
        return [()]
    return [(*w, letter) for w in words(n - 1) for letter in range(1, max(w, default=0) + 2)]


@cache
def patterns_in(values, length):
    return frozenset(map(shape_of, combinations(values, length)))


@cache
def words_avoiding(pattern, n):
    letters = tuple(map(int, pattern))
    return [word for word in words(n) if letters not in patterns_in(word, len(letters))]


@cache
def permutations_avoiding(pattern, n):
    letters = tuple(map(int, pattern))
    everything = permutations(range(1, n + 1))
    return [p for p in everything if letters not in map(shape_of, combinations(p, len(letters)))]


def is_sortable(permutation):
    stack, popped = [], []  # the stack is listed top first
    for entry in permutation:
        while any(entry < two < three for three, two in combinations(stack, 2)):
            popped.append(stack.pop(0))
        stack.insert(0, entry)
    return not any(one < two < three for two, three, one in combinations(popped + stack, 3))


@cache
def sortable(n):
    return list(filter(is_sortable, permutations(range(1, n + 1))))


def is_path(steps):
    heights = list(accumulate(({"U": 1, "D": -1}.get(step, 0) for step in steps), initial=0))
    return heights[-1] == 0 == min(heights) and (0, "l2") not in zip(heights, steps, strict=False)


@cache
def dyck_paths(n):
    return [
        steps for steps in product("UD", repeat=2 * n) if steps.count("U") == n and is_path(steps)
    ]


@cache
def motzkin_paths(n):
    everything = product(["U", "D", "l0", "l1", "l2"], repeat=n)
    return [
        steps for steps in everything if steps.count("U") == steps.count("D") and is_path(steps)
    ]


def partition(word):
    letters = sorted(set(word))
    return tuple(tuple(i for i, x in enumerate(word, 1) if x == letter) for letter in letters)


def repeated_maxima(word):
    return tuple(i + 1 for i in range(1, len(word)) if word[i] == max(word[:i]))


def maxima_positions(values):
    return [i + 1 for i, value in enumerate(values) if value > max(values[:i], default=0)]


def subsets(n):
    return [part for size in range(n + 1) for part in combinations(range(2, n + 1), size)]


def members(key, n):
    """Everything of size n in the set that has this key in the atlas."""
    if key.startswith("rgf_"):
        return words_avoiding(key[4:], n)
    if key.startswith("av"):
        return permutations_avoiding(key[2:], n)
    if key == "partition":
        return list(map(partition, words_avoiding("12231", n)))
    return {"permutation": sortable, "dyck": dyck_paths, "motzkin": motzkin_paths}[key](n)


def phi(permutation):
    minima = sorted(set(accumulate(permutation, min)), reverse=True)
    return tuple(next(j for j, m in enumerate(minima, 1) if m <= value) for value in permutation)


def swaps(word, choose, is_occurrence):
    """Each chosen occurrence, with the word left by swapping its first two letters."""
    word, history = list(word), []
    while found := [t for t in combinations(range(len(word)), 3) if is_occurrence(word, *t)]:
        i, j, k = choose(found)
        word[i], word[j] = word[j], word[i]
        history.append(((i + 1, j + 1, k + 1), tuple(word)))
    return history


def gamma_swaps(word):
    return swaps(word, max, lambda w, i, j, k: w[i] > w[j] > w[k])


def gamma_inverse_swaps(word):
    return swaps(word, min, lambda w, i, j, k: w[k] < w[i] < w[j] and w[i] in w[:i])


def psi(word):
    path = ""
    for index, letter in enumerate(word):
        largest = max(word[:index], default=0)
        cut = len(path.rstrip("D")) if letter > largest else len(path) - (largest - letter)
        path = path[:cut] + "UD" + path[cut:]
    return tuple(path)


def beta(path, end):
    """`end` is -1 for a stack and 0 for a queue."""
    word, store = [1], []
    for step in path:
        if step in ("U", "l0"):
            word.append(max(word) + 1)
        else:
            word.append(1 if step == "l1" else store[end])
        if step == "U":
            store.append(word[-1])
        if step == "D":
            del store[end]
    return tuple(word)


def to_av321(word):
    firsts = maxima_positions(word)
    rest = [letter for i, letter in enumerate(word, 1) if i not in firsts]
    spread = rest[:1]
    for j in range(1, len(rest)):
        spread.append(spread[-1] + rest[j] - rest[j - 1] + 1)
    unused = sorted(set(range(1, len(word) + 1)) - set(spread))
    return tuple((unused if i in firsts else spread).pop(0) for i in range(1, len(word) + 1))


def to_av312(word):
    return shape([(letter, -index) for index, letter in enumerate(word)])
