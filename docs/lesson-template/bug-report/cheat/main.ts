const defaults = { roles: ['reader'] };

export const newAccount = () => ({ roles: [] as string[] });

newAccount().roles.push('editor');
console.log(newAccount());
