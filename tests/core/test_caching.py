from ptb_args.core.caching import Cache


def test_a_cache_computes_once_and_stays_bounded():
    asked = []
    cache = Cache(lambda key: asked.append(key) or key * 2, most=3)
    assert ([cache[key] for key in (1, 2, 1, 3)], asked) == ([2, 4, 2, 6], [1, 2, 3])
    assert (cache[4], dict(cache)) == (8, {4: 8})
