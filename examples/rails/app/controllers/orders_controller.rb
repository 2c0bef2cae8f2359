class OrdersController < ApplicationController
  before_action { @order = Order.find(params[:id]) }

  def show; end

  def edit; end

  def update
    if @order.update(order_params)
      redirect_to @order, notice: "The order was saved."
    else
      render :edit, status: :unprocessable_entity
    end
  rescue ActiveRecord::StaleObjectError
    @order.errors.add(:base, "Someone else has changed this order.")
    render :edit, status: :conflict
  end

  private

  def order_params
    params.require(:order).permit(
      :title, :price, :paid, :due_on, :upload, :lock_version,
      tag_ids: [], lines_attributes: %i[id sku qty position _destroy]
    )
  end
end
