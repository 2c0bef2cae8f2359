# DATABASE=/tmp/orders.sqlite3 puma -b tcp://127.0.0.1:3000
$stdout.sync = true
require "rails"
require "active_record/railtie"
require "action_controller/railtie"

DATABASE = ENV.fetch("DATABASE")
ENV["DATABASE_URL"] = "sqlite3:#{DATABASE}?timeout=5000"

class Shop < Rails::Application
  config.load_defaults 6.1
  config.root = __dir__
  config.eager_load = false
  config.cache_classes = true
  config.logger = Logger.new($stdout)
  config.secret_key_base = ENV.fetch("SECRET_KEY_BASE") { SecureRandom.hex(64) }
  config.x.uploads = Pathname(DATABASE).dirname.join("uploads")
  # In your app, copy smart-form.min.js into public/.
  config.paths["public"] = "../../dist"
end

Shop.initialize!
load "#{__dir__}/db/setup.rb" unless Order.table_exists?

run Shop
