import os
import sqlite3
from contextlib import closing
from pathlib import Path

DATABASE = Path(os.environ["DATABASE"])
UPLOADS = DATABASE.parent / "uploads"

if not DATABASE.exists():
    with closing(sqlite3.connect(DATABASE)) as new:
        new.executescript(Path(__file__).with_name("schema.sql").read_text())
UPLOADS.mkdir(exist_ok=True)


def connect():
    with closing(sqlite3.connect(DATABASE, check_same_thread=False)) as db:
        db.row_factory = sqlite3.Row
        yield db


def read_order(db, id):
    order = db.execute("SELECT title, price, paid FROM orders WHERE id = ?", [id]).fetchone()
    if order is None:
        return None
    tags = db.execute("SELECT tag_id FROM order_tag WHERE order_id = ?", [id])
    lines = db.execute("SELECT id, sku, qty FROM lines WHERE order_id = ? ORDER BY position", [id])
    return {
        **order,
        "paid": bool(order["paid"]),
        "tags": [tag for (tag,) in tags],
        "lines": [dict(line) for line in lines],
    }


def write_order(db, id, order):
    with db:
        db.execute(
            "UPDATE orders SET title = ?, price = ?, paid = ? WHERE id = ?",
            [order.title, str(order.price), order.paid, id],
        )
        db.execute("DELETE FROM order_tag WHERE order_id = ?", [id])
        db.executemany(
            "INSERT INTO order_tag SELECT ?, id FROM tags WHERE id = ?",
            [(id, tag) for tag in order.tags],
        )

        known = {line for (line,) in db.execute("SELECT id FROM lines WHERE order_id = ?", [id])}
        for gone in known - {line.id for line in order.lines}:
            db.execute("DELETE FROM lines WHERE id = ?", [gone])
        for position, line in enumerate(order.lines, start=1):
            db.execute(
                "REPLACE INTO lines (id, order_id, sku, qty, position) VALUES (?, ?, ?, ?, ?)",
                [line.id if line.id in known else None, id, line.sku, line.qty, position],
            )
