export const newOrderPath = '/supplies/orders/new';
