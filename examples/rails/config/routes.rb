Rails.application.routes.draw do
  resource :session, only: %i[new create]
  resources :orders, only: %i[show edit update]
  root to: redirect("/orders/1/edit", status: 302)
end
