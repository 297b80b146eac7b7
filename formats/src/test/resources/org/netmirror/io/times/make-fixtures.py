"""Writes strftime.tsv: a pattern, what Python writes by it, and the seconds that Python reads back."""
import random
from datetime import datetime, timedelta, timezone

PATTERNS = ["%Y-%m-%d %H:%M:%S.%f%z", "%d/%m/%y %I:%M %p", "%A, %B %d, %Y", "%Y%m%d%H%M%S", "%Y%m", "%Y", "%y%j",
            "%G-W%V-%u", "%Y %U %w", "%Y %W %a", "%c", "%x %X", "%b-%y", "%Y-%m-%dT%H", "%d %b %Y %I%p 100%%"]
random.seed(1)
with open("strftime.tsv", "w") as out:
    for pattern in PATTERNS:
        for k in range(12):
            zone = timezone(timedelta(minutes=30 * random.randint(-20, 20)))
            days = random.uniform(-5, 5) if k % 2 else random.uniform(0, 365)
            text = (datetime(random.randint(1970, 2066), 1, 1, tzinfo=zone) + timedelta(days)).strftime(pattern)
            read = datetime.strptime(text, pattern)
            print(pattern, text, read.replace(tzinfo=read.tzinfo or timezone.utc).timestamp(), sep="\t", file=out)
