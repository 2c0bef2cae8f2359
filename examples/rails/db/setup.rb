ActiveRecord::Schema.define do
  create_table :orders do |t|
    t.string :title, null: false
    t.decimal :price, precision: 10, scale: 2
    t.boolean :paid, null: false, default: false
    t.date :due_on
    t.string :attachment
    t.integer :lock_version, null: false, default: 0
  end

  create_table :lines do |t|
    t.references :order, null: false
    t.string :sku, null: false
    t.integer :qty, null: false
    t.integer :position, null: false
  end

  create_table :tags do |t|
    t.string :name, null: false
  end

  create_join_table :orders, :tags
end

tags = %w[Urgent Gift Export].map { |name| Tag.create!(name: name) }
Order.create!(
  title: "Office chairs", price: "1234.50", paid: true, due_on: "2030-01-15", tags: tags.first(2),
  lines_attributes: %w[A-1 B-2 C-3].map.with_index(1) { |sku, n| { sku: sku, qty: n, position: n } }
)
