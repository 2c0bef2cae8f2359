class SessionsController < ApplicationController
  skip_before_action :require_sign_in

  def new; end

  # One fixed account stands in for a User model.
  def create
    if params[:username] == "demo" && params[:password] == "demo"
      cookies.signed[:user] = { value: "demo", expires: 2.hours, httponly: true }
      redirect_to root_path
    else
      redirect_to new_session_path, alert: "Wrong name or password."
    end
  end
end
