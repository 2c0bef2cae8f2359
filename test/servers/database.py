"""Answers one JSON command on each line, about the SQLite file that is its argument."""
import json
import sqlite3
import sys

db = sqlite3.connect(sys.argv[1], isolation_level=None)
db.row_factory = sqlite3.Row
snapshot = sqlite3.connect(":memory:")

for line in sys.stdin:
    command = json.loads(line)
    rows = []
    if command == "snapshot":
        db.backup(snapshot)
    elif command == "restore":
        snapshot.backup(db)
    else:
        rows = [dict(row) for row in db.execute(command)]
    print(json.dumps(rows), flush=True)
