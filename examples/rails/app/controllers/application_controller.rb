class ApplicationController < ActionController::Base
  protect_from_forgery with: :exception
  before_action :require_sign_in

  private

  def require_sign_in
    redirect_to new_session_path unless cookies.signed[:user]
  end
end
