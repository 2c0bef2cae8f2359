class Order < ActiveRecord::Base
  has_and_belongs_to_many :tags
  has_many :lines, -> { order(:position) }, inverse_of: :order, dependent: :destroy
  accepts_nested_attributes_for :lines, allow_destroy: true

  attr_accessor :upload

  validates :title, presence: true
  validates :price, numericality: { greater_than_or_equal_to: 0 }

  before_save :store_upload, if: :upload

  private

  def store_upload
    self.attachment = SecureRandom.uuid
    Rails.configuration.x.uploads.tap(&:mkpath).join(attachment).binwrite(upload.read)
  end
end
