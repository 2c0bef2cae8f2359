CREATE TABLE orders (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  title TEXT NOT NULL,
  price TEXT NOT NULL,
  paid INTEGER NOT NULL,
  attachment TEXT
);
CREATE TABLE lines (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  order_id INTEGER NOT NULL REFERENCES orders,
  sku TEXT NOT NULL,
  qty INTEGER NOT NULL,
  position INTEGER NOT NULL
);
CREATE TABLE tags (id INTEGER PRIMARY KEY AUTOINCREMENT, name TEXT NOT NULL);
CREATE TABLE order_tag (
  order_id INTEGER NOT NULL REFERENCES orders,
  tag_id INTEGER NOT NULL REFERENCES tags
);

INSERT INTO orders (title, price, paid) VALUES ('Office chairs', '1234.50', 1);
INSERT INTO lines (order_id, sku, qty, position)
  VALUES (1, 'A-1', 1, 1), (1, 'B-2', 2, 2), (1, 'C-3', 3, 3);
INSERT INTO tags (name) VALUES ('Urgent'), ('Gift'), ('Export');
INSERT INTO order_tag VALUES (1, 1), (1, 2);
