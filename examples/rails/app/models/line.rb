class Line < ActiveRecord::Base
  belongs_to :order

  validates :sku, format: { with: /\A[A-Z0-9-]+\z/, message: "takes capitals, digits and dashes" }
  validates :qty, :position, numericality: { only_integer: true, greater_than: 0 }
end
