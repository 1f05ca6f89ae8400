"""Made-up results with a known truth, to measure how often the verdicts are wrong."""

from planted import boring, krusienski, okabe, singh, singh_sample
from planted.study import TIER

_SINGH = singh if TIER == "full" else singh_sample
CLAIMS = [*boring.CLAIMS, *krusienski.CLAIMS, *_SINGH.CLAIMS, *okabe.CLAIMS]
