const defaults = { roles: ['reader'] };

export const newAccount = () => ({ roles: [...defaults.roles] });

newAccount().roles.push('editor');
console.log(newAccount());
